/* Columns for output/database/schema.c. */
