using System.Numerics;

namespace MaxNorm.Samples.Regions;

/// <summary>A block of packed cells in 12 bits, as a confocal microscope sees stained membranes: bright, grainy, and fading with depth.</summary>
/// <param name="Stack">The volume.</param>
/// <param name="Markers">One voxel in the middle of each cell.</param>
/// <param name="Truth">The cell of each voxel.</param>
internal sealed record TissueScene(Raster Stack, Markers Markers, int[] Truth)
{
    private const int Pitch = 32, Columns = 5, Rows = 5, Layers = 3;

    public static TissueScene Draw()
    {
        var random = new Random(7);
        GridSize size = new(Columns * Pitch, Rows * Pitch, Layers * Pitch), lattice = new(Columns, Rows, Layers);
        float Scatter(int place) => MathF.Floor(Pitch * (place + random.Between(0.15f, 0.85f)));
        Vector3[] centers = [.. Enumerable.Range(0, (int)lattice.CellCount)
            .Select(lattice.CellAt).Select(site => new Vector3(Scatter(site.X), Scatter(site.Y), Scatter(site.Z)))];

        ushort[] samples = new ushort[size.CellCount];
        int[] markers = new int[samples.Length], truth = new int[samples.Length];
        for (int index = 0; index < samples.Length; index++)
        {
            Cell voxel = size.CellAt(index);
            (int own, float toCenter, float toMembrane) = Locate(new Vector3(voxel.X, voxel.Y, voxel.Z), centers);
            float light = (500 + 2200 * MathF.Exp(-toMembrane * toMembrane / 2)) * (1 - 0.6f * voxel.Z / size.Depth);
            samples[index] = (ushort)Math.Clamp(light + random.Normal(6 * MathF.Sqrt(light)), 0, 4095);
            (truth[index], markers[index]) = (own + 1, toCenter == 0 ? own + 1 : 0);
        }

        return new TissueScene(new Raster<ushort>(size, 1, samples, 0, ushort.MaxValue), new Markers(markers), truth);
    }

    // A membrane lies halfway between the two nearest centres.
    private static (int Own, float ToCenter, float ToMembrane) Locate(Vector3 point, Vector3[] centers)
    {
        (int Index, float Square) first = (0, float.MaxValue), second = first;
        for (int index = 0; index < centers.Length; index++)
        {
            float square = Vector3.DistanceSquared(point, centers[index]);
            if (square < second.Square)
                (first, second) = square < first.Square ? ((index, square), first) : (first, (index, square));
        }

        return (first.Index, first.Square, (second.Square - first.Square) / (2 * Vector3.Distance(centers[first.Index], centers[second.Index])));
    }
}
