sed -n '/^```yaml/,/^```$/{/^```/!p}' "$images/../first-study.md" >first-study.yaml
hexcell run first-study.yaml -q
hexcell plot first-study.db --cdf throughput_mbps -o "$images/schedulers.png"
hexcell map first-study.db --run 2 --color throughput_mbps -o "$images/map.png"
