"""From a question to a certificate: every choice of witness, order and budget."""
