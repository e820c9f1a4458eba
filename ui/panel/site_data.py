def fetch_site_data(canvas, session):
    pass
