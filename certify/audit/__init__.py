"""The user's question, the test that a certificate answers it, and the judging of claims."""
