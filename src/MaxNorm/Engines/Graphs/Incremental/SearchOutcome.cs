namespace MaxNorm.Engines.Graphs;

/// <summary>How a search under an <see cref="Assumption"/> ended. Only success changes the witness.</summary>
internal enum SearchOutcome
{
    /// <summary>The literal now holds in the witness.</summary>
    Succeeded,

    /// <summary>The literal implies a contradiction, and has been decided false.</summary>
    Refuted,

    /// <summary>The literal implies the one that it had to avoid.</summary>
    Blocked,

    /// <summary>The search was given up.</summary>
    OverBudget,
}
