bench_awgn_curves "$reference/link/bler_reference.csv"
bench_link_abstraction 100
