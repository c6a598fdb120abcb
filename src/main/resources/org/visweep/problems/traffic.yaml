title: Wardrop's user equilibrium in route flows, from TNTP files
source: your data
# Its runs carry the metrics relative_gap and beckmann.
takes: [network, trips, toll_factor, distance_factor, junctions]
