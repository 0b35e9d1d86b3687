/* Rows of output/analysis/metrics.c. */
