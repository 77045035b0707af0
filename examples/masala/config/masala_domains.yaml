global:
  default_domain: IT

domains:
  IT:
    display_name: Campus help desk
    work_item_types:
      - { code: OUTAGE, name: Outage, default_sla_days: 1 }
      - { code: LOAN, name: Equipment loan, default_sla_days: 5 }
    custom_fields:
      - { name: people_affected, label: People affected, type: number, min: 1 }
      - { name: during_exam, label: During an exam, type: boolean }
      - { name: resolution, label: What was done }
    workflow:
      transitions:
        Pending: [Assigned, Rejected]
        Assigned: [InProgress, Cancelled]
        InProgress: [Completed, Failed]
      transition_rules:
        - from: InProgress
          to: Completed
          conditions:
            - { field: resolution, operator: is_not_empty }
    ai_strategies:
      dispatching: NearestBuilding
      ranking:
        strategy_name: WSJF
        multipliers:
          - value: 8
            conditions:
              - { field: during_exam, value: true }
          - value: 3
            conditions:
              - { field: people_affected, operator: ">=", value: 20 }
              - { field: days_until_breach, operator: "<", value: 2 }
