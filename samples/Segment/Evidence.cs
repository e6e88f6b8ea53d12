namespace MaxNorm.Samples.Segment;

/// <summary>What speaks for an outline: the learnt colours if there are any, and otherwise the picture's contrast alone.</summary>
internal sealed record Evidence(DeepPicture Picture, ColorModel? Model)
{
    /// <summary>No strength and no doubt is more.</summary>
    public int Top { get; } = Model is null ? Math.Max(Picture.Top, byte.MaxValue) : ColorModel.Top;

    /// <inheritdoc cref="ColorModel.Strength"/>
    public int Strength(int cell, int other) => Model?.Strength(cell, other) ?? DeepPicture.Contrast(Picture.Channels, cell, other);

    /// <inheritdoc cref="ColorModel.Doubt"/>
    public int Doubt(int cell) => Model?.Doubt(cell) ?? Top;
}
