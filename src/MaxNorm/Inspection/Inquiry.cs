namespace MaxNorm.Inspection;

/// <summary>The course of an inspection. Each question that it yields is answered in the reply before it goes on.</summary>
internal static class Inquiry
{
    public static IEnumerable<Question> Ask(
        InspectedLabeler labeler, GridSize size, Reply reply, Action<Survey, IReadOnlyList<Finding>> conclude)
    {
        SizeRules.Check(size, Array.MaxLength, labeler.Is3D);
        var survey = new Survey(labeler, size);
        foreach (Question question in survey.AskMembers(reply)) yield return question;

        GridSize? fittingSize = null;
        foreach (GridSize other in survey.Throws.Count > 0 ? Swaps(size) : [])
        {
            var retry = new Survey(labeler, other);
            foreach (Question question in retry.AskMembers(reply).TakeWhile(_ => retry.Throws.Count == 0)) yield return question;
            if (retry.Throws.Count > 0) continue;
            fittingSize = other;
            break;
        }

        // The figures of a member that failed are incomplete, and would only mislead.
        List<Finding> failures = [.. FailureFindings.OfMembers(survey, fittingSize)];
        if (failures.Count > 0)
        {
            conclude(survey, failures);
            yield break;
        }

        yield return Question.Solve;
        if (reply.Exception is { } exception) failures.Add(FailureFindings.OfSolve(exception));
        else survey.Answer = new AnswerTally(survey, reply.LabelAt!, reply.InfiniteTerm);
        conclude(survey, [.. failures.Concat(Judge(survey)).OrderByDescending(finding => finding.IsFault)]);
    }

    private static IEnumerable<GridSize> Swaps(GridSize size)
    {
        var (width, height, depth) = (size.Width, size.Height, size.Depth);
        GridSize[] swaps = depth == 1 ? [new(height, width)] : [new(height, width, depth), new(depth, height, width)];
        return swaps.Where(swap => swap != size);
    }

    private static List<Finding> Judge(Survey survey)
    {
        List<Finding> findings = [.. CellFindings.Of(survey)];
        if (survey.Cells.Free > 0) findings.AddRange([.. CostFindings.Of(survey), .. TextureFindings.Of(survey)]);

        // Odd labels are no news once their cause is known.
        if (survey.Answer is { } answer && !findings.Any(finding => finding.IsFault))
            findings.AddRange(AnswerFindings.Of(survey, answer));
        return findings;
    }
}
