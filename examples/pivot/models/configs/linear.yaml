penalty: l2
