# The strategies that this installation has: Masala's own, and one from a plugin.
plugins:
  WSJF: { type: ranking }
  MatrixFactorization: { type: dispatching }
  NearestBuilding: { type: dispatching }
  CategoryLookup: { type: estimating }
