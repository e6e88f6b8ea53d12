namespace MaxNorm.Engines.Tiles;

/// <summary>What even ties must know of a volume beyond the window that is in memory.</summary>
/// <param name="mostSteps">A lower cap on steps. A count up to it does not depend on anything outside the window.</param>
/// <param name="distances">For each seed outside, the window's nearest cell and that cell's distance from it.</param>
internal sealed class Outside(byte mostSteps, (int Cell, ushort Distance)[] distances)
{
    public byte MostSteps => mostSteps;

    public (int Cell, ushort Distance)[] Distances => distances;
}
