using System.Text.Json;

namespace MaxNorm.Samples.Volumes;

/// <summary>What outlines follow.</summary>
internal enum Follow
{
    Contrast,
    Dark,
    Bright,
}

/// <summary>What to solve. As text, it is the description from which a worker makes the job. The paths are full ones.</summary>
internal sealed record VolumeRequest(
    string Volume, string Markers, string Labels, int? Channel, Follow Follow, int Block, int? TieSteps)
{
    public static VolumeRequest Parse(string description) => JsonSerializer.Deserialize<VolumeRequest>(description)!;

    public string Describe() => JsonSerializer.Serialize(this);
}
