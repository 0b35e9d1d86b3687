hexcell run benchmark -q -o traffic.db --set layout.sites=7 --set drops=2 --set duration_s=6 \
    --set warmup_s=1 --set traffic.file_bytes=100000 --set traffic.files_per_ue_per_s=0.25 \
    --set traffic.files_per_cell_per_s=2.5 --set 'sweep.traffic.model=[ftp,ftp1,voip]'
hexcell summary traffic.db
hexcell plot traffic.db --cdf user_throughput_mbps -o "$images/files.png"
