"""A `Progress` that remembers what it heard, and can cancel."""

from relayplan.core.support.progress import Progress


class Recorder(Progress):
    def __init__(self, cancel_after=None):
        """Cancels once it has been asked `cancel_after` times."""
        self.fractions, self.infos, self.warnings, self.improvements = [], [], [], []
        self.cancel_after = cancel_after
        self.asked = 0

    def report(self, fraction):
        self.fractions.append(fraction)

    def info(self, text):
        self.infos.append(text)

    def warn(self, text):
        self.warnings.append(text)

    def improved(self, cost, lower_bound):
        self.improvements.append((cost, lower_bound))

    def is_cancelled(self):
        self.asked += 1
        return self.cancel_after is not None and self.asked > self.cancel_after
