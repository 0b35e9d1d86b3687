/* Rows of core/scenario/keys/table.c. */
{"broadcast.scheme", SEAM(broadcast.scheme, hc_broadcast_scheme_name), LISTED,
 ABOUT("", "soft_combining", "How the cells share the broadcast and the two streams of SFBC")},
{"broadcast.timing_error_us", REAL(broadcast.timing_error_us, 0, 1000), LISTED,
 ABOUT("us", "0", "Deviation of each site's clock, which is normal and drawn once per drop")},
{"broadcast.bler_target", REAL(broadcast.bler_target, 0.0001, 0.5), LISTED,
 ABOUT("", "0.01", "A UE is covered at an MCS if its block error rate is at most this")},
{"broadcast.coverage_target", REAL(broadcast.coverage_target, 0.01, 1), LISTED,
 ABOUT("", "0.95", "Share of the UEs that the broadcast rate must cover")},
{"broadcast.draws", WHOLE(broadcast.draws, 10, 100000), LISTED,
 ABOUT("", "1000", "Independent draws of the fading, over which a UE's error rate is taken")},
{"broadcast.sampled_pairs", WHOLE(broadcast.sampled_pairs, 12, 2000), LISTED,
 ABOUT("", "48", "Pairs of sub-carriers that stand for the band; rounded down to a multiple of "
                 "12, and at most all")},
{"broadcast.clean_run", WHOLE(broadcast.clean_run, 1, 100000), LISTED,
 ABOUT("", "20", "Exact mode decodes a UE's draws from the worst up, until so many in a row "
                 "succeed; broadcast.draws or more decodes all")},
{"broadcast.cells", PAIRS(broadcast.cells, -1000, 1000), LISTED,
 ABOUT("", "[[0, 0], [0, 0]]", "A link's cells, as pairs [relative level in dB, delay in us]; they "
                               "take the three colours in turn, and the first one serves")},
