"""Scores the cases on stdin with pytrec_eval and SciPy, for suites/trec-eval.ts to check setu against."""

import json
import sys

import pytrec_eval
from scipy import stats


def evaluate(case, measures):
    evaluator = pytrec_eval.RelevanceEvaluator(
        case["qrels"], measures, relevance_level=case["relevanceLevel"], judged_docs_only_flag=case["judgedOnly"]
    )
    return evaluator.evaluate(case["run"])


request = json.load(sys.stdin)
answer = {
    "scores": [evaluate(case, request["measures"]) for case in request["cases"]],
    "pValues": [stats.ttest_1samp(differences, 0).pvalue for differences in request["differences"]],
}
json.dump(answer, sys.stdout)
