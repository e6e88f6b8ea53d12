namespace MaxNorm.Samples.Regions;

/// <summary>The values of <see cref="RegionsOptions"/>, with null for what was not given.</summary>
internal sealed record Request
{
    public string? Picture { get; init; }

    public string? Markers { get; init; }

    public string? Mask { get; init; }

    public string? Labels { get; init; }

    public int? Channel { get; init; }

    public bool AsSlices { get; init; }

    public double? SliceSpacing { get; init; }

    public Follow? Follow { get; init; }

    public double? Smooth { get; init; }

    public Objects? Auto { get; init; }

    public double? Threshold { get; init; }

    public double? Neck { get; init; }

    public int Threads { get; init; }
}
