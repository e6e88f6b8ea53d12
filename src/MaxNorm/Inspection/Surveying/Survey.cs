using MaxNorm.CompilerServices;

namespace MaxNorm.Inspection;

/// <summary>One walk over a grid. It makes only calls that a solve could make, and tallies the answers.</summary>
internal sealed class Survey
{
    public Survey(InspectedLabeler labeler, GridSize size)
    {
        (Labeler, Size) = (labeler, size);
        Costs = [.. labeler.Members.Where(member => member.Offsets.Length > 0).Select(member => new CostTally(member, size))];
        Cells = new CellTally((int)size.CellCount, keepsSeeds: Unary is not null && labeler.Seed is not null);
    }

    public InspectedLabeler Labeler { get; }

    public GridSize Size { get; }

    public CellTally Cells { get; }

    public List<CostTally> Costs { get; }

    public CostTally? Unary => Costs.Find(tally => tally.Member.IsUnary);

    public List<CostTally> Pairs => Costs.FindAll(tally => !tally.Member.IsUnary);

    /// <summary>Whether the data call for an outline between labels, rather than a flood from one or a pattern.</summary>
    public bool IsSegmentation => !Labeler.IsPartition && (Cells.Seeds.Count > 1 || Unary is { Member.IsConstant: false });

    /// <summary>The first exception of each member that threw. Such a member is asked no more, since throwing is slow.</summary>
    public List<(Question Question, Exception Exception)> Throws { get; } = [];

    /// <summary>What a solve gave, if there was one.</summary>
    public AnswerTally? Answer { get; set; }

    /// <summary>Whether a solve gave every cell the same label.</summary>
    public bool HasUniformAnswer => Answer is { CellsByLabel.Count: 1 };

    public bool HasThrown(InspectedMember member) => Throws.Any(thrown => thrown.Question.Member == member.Number);

    public IEnumerable<Question> AskMembers(Reply reply)
    {
        foreach (Question question in AskMask(reply)) yield return question;

        // Without the mask it is not known for which cells the other members may be called.
        if (Throws.Count > 0) yield break;
        foreach (Question question in AskSeed(reply)) yield return question;
        foreach (Question question in Costs.SelectMany(tally => AskCost(tally, reply))) yield return question;
    }

    private IEnumerable<Question> AskMask(Reply reply)
    {
        if (Labeler.Mask is not { } mask) yield break;
        foreach (Cell p in CellsInside())
        {
            var question = new Question(mask.Number, p, p);
            yield return question;
            if (Threw(question, reply)) yield break;
            if (!reply.IsInside) Cells.AddMasked(p.Index);
        }
    }

    private IEnumerable<Question> AskSeed(Reply reply)
    {
        if (Labeler.Seed is not { } seed) yield break;
        foreach (Cell p in CellsInside())
        {
            var question = new Question(seed.Number, p, p);
            yield return question;
            if (Threw(question, reply)) yield break;
            if (reply.Seed is { } label) Cells.AddSeed(p.Index, label);
        }
    }

    private IEnumerable<Question> AskCost(CostTally tally, Reply reply)
    {
        InspectedMember member = tally.Member;
        GridStep[] steps = [.. member.Offsets.Select(offset => new GridStep(Size, offset.X, offset.Y, offset.Z, Labeler.Wrap))];
        foreach (Cell p in CellsInside())
        {
            for (int offset = 0; offset < steps.Length; offset++)
            {
                if (!steps[offset].StaysInside(p, Size, Labeler.Wrap)) continue;
                Cell q = steps[offset].WrapFrom(p, Size);
                if (Cells.IsMasked(q.Index) || (q == p && !member.IsUnary)) continue;

                var question = new Question(member.Number, p, q);
                yield return question;
                if (Threw(question, reply)) yield break;
                tally.Add(offset, question, reply.Term, isOpen: !Cells.IsSeeded(p.Index) || !Cells.IsSeeded(q.Index));
                if (member.IsUnary) Cells.AddUnary(p.Index, reply.Term);
            }
        }
    }

    private IEnumerable<Cell> CellsInside()
    {
        for (var runs = new CellRuns(Size, CancellationToken.None); runs.Next(out CellRun run);)
        {
            Cell first = run.First;
            for (int x = first.X, index = first.Index; x < run.EndX; x++, index++)
            {
                if (!Cells.IsMasked(index)) yield return new Cell(index, x, first.Y, first.Z);
            }
        }
    }

    private bool Threw(Question question, Reply reply)
    {
        if (reply.Exception is not null) Throws.Add((question, reply.Exception));
        return reply.Exception is not null;
    }
}
