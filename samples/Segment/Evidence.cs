namespace MaxNorm.Samples.Segment;

/// <summary>What speaks for an outline: the learnt colours if there are any, and otherwise the gradient alone.</summary>
internal sealed record Evidence(DeepPicture Picture, ColorModel? Model)
{
    /// <summary>No cut costs more.</summary>
    public const int Dearest = ushort.MaxValue;

    /// <summary>Null if there is a model.</summary>
    public OutlineCosts? Outlines { get; } = Model is null ? new OutlineCosts(Picture) : null;

    /// <summary>For a pixel and the one to its right or below it. Even the strongest outline costs more than none.</summary>
    public int CutCost(Cell p, Cell q) => Outlines?.Between(p, q) ?? Dearest - Model!.Strength(p.Index, q.Index);

    /// <summary>What it costs to take a pixel for object, although its colours are the background's.</summary>
    public int ObjectCost(Cell p) => Model is null ? 0 : ColorModel.Top - Model.Doubt(p.Index);
}
