"""What people ask of the knowledge: review, consult, select, replace, diagnose and audit."""
