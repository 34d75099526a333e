"""A guided consultation: from a goal, by the questions that its rules still lack, to a result."""

from expert.tasks.consultation.answers import Answer
from expert.tasks.consultation.goals import Goal
from expert.tasks.consultation.outcome import Outcome
from expert.tasks.consultation.questions import Question, Reason, Way
from expert.tasks.consultation.state import Consultation, consult

__all__ = ["Answer", "Consultation", "Goal", "Outcome", "Question", "Reason", "Way", "consult"]
