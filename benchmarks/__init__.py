"""Runs rapid beside its baselines. See docs/performance.md."""
