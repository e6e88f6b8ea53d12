namespace MaxNorm.Generators.Interception;

/// <summary>A call in the user's source, and the twin that takes it.</summary>
/// <param name="Twin">What is called in place of the original.</param>
/// <param name="Version">The first argument of <c>[InterceptsLocation]</c>.</param>
/// <param name="Data">The second, which encodes the call's position and a checksum of its file.</param>
/// <param name="Place">Where the call is, for a reader of the generated file.</param>
internal sealed record InterceptedCall(Twin Twin, int Version, string Data, string Place);
