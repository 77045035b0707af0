cities: [lisbon, oslo]
shortest_ride: 60
