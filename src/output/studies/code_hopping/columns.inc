/* Columns for output/database/schema.c. */
#define RECORD hc_hopping_audit_record
static const hc_column hopping_audit[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(snr_db, REAL, "Es/N0", "dB", "The link's point"),
    COLUMN(blocks, INTEGER, "Blocks", "", "Blocks sent chip by chip"),
    COLUMN(predicted_errors, REAL, "Predicted errors", "",
           "Sum of the error probabilities that the system study's model gives them"),
    COLUMN(actual_errors, INTEGER, "Actual errors", "", "Those that failed their CRC"),
};
#undef RECORD
