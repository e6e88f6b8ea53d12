namespace MaxNorm.Samples;

/// <summary>What to take from a file.</summary>
public enum Wanted
{
    /// <summary>The first picture.</summary>
    Picture,

    /// <summary>The volume that the pages of a TIFF make up, or else the picture.</summary>
    Stack,

    /// <summary>The same, but the stored numbers whatever they look like: a palette's indices in place of its colours.</summary>
    Numbers,
}
