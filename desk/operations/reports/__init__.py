"""Lists, statistics, the figures for returns, and the export."""
