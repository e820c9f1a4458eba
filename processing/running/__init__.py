"""What every run goes through: the base algorithm, package checks, feedback and threads."""
