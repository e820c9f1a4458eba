"""What every other folder leans on: errors, progress, executors, arrays and wording."""
