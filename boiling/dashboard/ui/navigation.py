"""The pages, and the question that each one answers."""

QUESTIONS = {
    "compare": "What does each method give for my case?",
    "huang": "How much does an enhanced tube gain?",
    "shah": "Does the flow across a tube matter?",
    "pastuszko": "Which pore size suits my fluid?",
    "kang": "What do tilt, roughness and length do?",
    "krasowski": "What h does a small plain bundle reach?",
    "curve": "What happens up to burnout, and beyond?",
    "bundle": "What duty does my bundle deliver?",
    "data": "Which method fits my measurements?",
    "sweep": "Which input matters most?",
}
