"""The one way from a question to its verdict.

    read → question → builder proposes → checker verifies → audit binds and judges → report words

This package calls the others in that order. It picks no witness, and decides no rule.
"""
