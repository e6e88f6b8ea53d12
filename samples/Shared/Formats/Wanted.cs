namespace MaxNorm.Samples;

/// <summary>What to take from a file.</summary>
public enum Wanted
{
    /// <summary>The first picture.</summary>
    Picture,

    /// <summary>Every page of a TIFF, as the slices of a volume.</summary>
    Stack,

    /// <summary>The same, but the stored numbers whatever they look like: a palette's indices in place of its colours.</summary>
    Numbers,
}
