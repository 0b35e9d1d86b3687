hexcell run link-awgn -q
hexcell plot link-awgn.db -o "$images/link-awgn.png"
hexcell run link-harq -q
hexcell plot link-harq.db --waterfall throughput -o "$images/link-harq.png"
hexcell run link-csr -q
hexcell plot link-csr.db -o "$images/link-csr.png"
