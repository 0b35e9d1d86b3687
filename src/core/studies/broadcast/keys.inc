/* Rows of core/scenario/keys/table.c. */
