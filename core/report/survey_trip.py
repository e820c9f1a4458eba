"""What a planned survey trip has to say."""

from __future__ import annotations

import numpy as np

from ..analysis.survey_planning.trip import SurveyPlan
from ..support.translation import tr
from ..support.wording import listing, number, percent


def trip_summary(trip: SurveyPlan, confidence: float) -> list[str]:
    sentences, plan = [], trip.cheapest
    if not np.isnan(plan.min_chance):
        text = tr(
            "On what is known so far, the cheapest plan costs {cost}, and its least sure sensor "
            "has a chance of {least}."
        )
        sentences.append(text.format(cost=number(plan.cost), least=percent(plan.min_chance)))
        if confidence and plan.min_chance >= confidence:
            sentences.append(tr("That is as sure as asked, so this trip can only save money."))
    if len(trip.sites):
        text = tr("Put up test radios ({count}), and leave the earlier ones in place: {names}.")
        names = listing(trip.network.nodes.name[trip.sites])
        sentences.append(text.format(count=len(trip.sites), names=names))
    else:
        sentences.append(tr("No further site is worth a test radio."))
    if len(trip.pairs):
        text = tr(
            "Pairs to measure: {count}, the most telling first. Fill in pdr, with 0 where nothing "
            "arrived, and give the table to 'Apply survey'."
        )
        sentences.append(text.format(count=len(trip.pairs)))
    return sentences
