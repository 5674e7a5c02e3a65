// The decisions of the network's side: MAYDAY_RULE(id, basis, clause, why).
