"""Stages that predict which customers will leave."""
