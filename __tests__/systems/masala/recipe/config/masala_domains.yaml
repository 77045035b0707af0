domains:
  IT:
    display_name: Help desk
    workflow:
      transitions:
        Pending: [Assigned]
        Assigned: [Completed]
