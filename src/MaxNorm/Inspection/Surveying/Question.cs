namespace MaxNorm.Inspection;

/// <summary>A call that generated code is to make. For a member of one cell, both cells are that one.</summary>
internal readonly record struct Question(int Member, Cell P, Cell Q)
{
    public static Question Solve => new(-1, default, default);
}

/// <summary>The answer to the last question. If there is no exception, the part that fits the question is set.</summary>
internal sealed class Reply
{
    public Exception? Exception { get; set; }

    public bool IsInside { get; set; }

    public uint? Seed { get; set; }

    public TermReading Term { get; set; }

    public Func<int, uint>? LabelAt { get; set; }

    /// <summary>The bottleneck of a solve, if its cost is infinite.</summary>
    public Term? InfiniteTerm { get; set; }
}
