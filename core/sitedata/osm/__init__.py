"""Buildings, woods and poles from OpenStreetMap, by way of a server or a file."""
