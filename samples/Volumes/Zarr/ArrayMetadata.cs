namespace MaxNorm.Samples.Volumes;

/// <summary>What an array's metadata say, in either version of Zarr. The slowest axis comes first.</summary>
internal sealed record ArrayMetadata
{
    public required int Version { get; init; }

    public required int[] Shape { get; init; }

    public required int[] ChunkShape { get; init; }

    public required SampleType Type { get; init; }

    public required bool IsBigEndian { get; init; }

    public required Compression Compression { get; init; }

    /// <summary>The value of the cells of an absent chunk.</summary>
    public required double Fill { get; init; }

    public required string Separator { get; init; }

    /// <summary>Whether a chunk's key starts with "c", as is usual in version 3.</summary>
    public required bool HasKeyPrefix { get; init; }

    /// <summary>The path of a chunk within the array's folder.</summary>
    public string KeyOf(IEnumerable<int> chunk) => (HasKeyPrefix ? "c" + Separator : "") + string.Join(Separator, chunk);
}
