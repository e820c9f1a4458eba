"""Adds up the effort that the solver's searches and proofs count, over several processes."""

from relayplan.core.placement.solver import schedule, workers

_COUNTED = (
    (schedule, "improve"),
    (schedule, "prove"),
    (workers, "sweep_windows"),
    (workers, "bound_by_ascent"),
    (workers, "prove_further"),
)


def count_effort(total):
    """From now on, this process adds its effort to the shared value `total`."""

    def counted(search):
        def run(*arguments):
            steps = search(*arguments)
            while True:
                try:
                    effort = next(steps)
                except StopIteration as end:
                    return end.value
                with total.get_lock():
                    total.value += effort
                yield effort

        return run

    for module, name in _COUNTED:
        setattr(module, name, counted(getattr(module, name)))
