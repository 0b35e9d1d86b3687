hexcell run 3gpp-case1 -q -o area.db --set duration_s=0 --set drops=1
hexcell map area.db --area sinr -o "$images/area-sinr.png"
