namespace MaxNorm.Samples.Volumes;

/// <summary>
/// Packed cells of several shades with noise, and a marker in each. Every voxel belongs to the nearest of some scattered
/// centres, so any box can be drawn alone, and the volume may be of any size.
/// </summary>
internal static class DrawnVolume
{
    /// <summary>Each cube of this side has one centre, near its middle.</summary>
    private const int Pitch = 32;

    private const int ChunkSide = 2 * Pitch, Noise = 8;

    /// <summary>Writes two arrays in a folder, and gives their paths.</summary>
    public static (string Volume, string Markers) Write(string folder, int side, int threads, CancellationToken cancellation)
    {
        GridSize size = new(side, side, side), chunk = new(ChunkSide, ChunkSide, ChunkSide);
        var volume = new ZarrWriter(Path.Combine(folder, "volume.zarr"), folder, size, chunk, SampleType.UInt8);
        var markers = new ZarrWriter(Path.Combine(folder, "markers.zarr"), folder, size, chunk, SampleType.Int32);
        if (Array.Find([volume.Folder, markers.Folder], Path.Exists) is { } taken)
            throw new SampleException($"{taken} exists already. Delete it, or choose another folder.");

        Directory.CreateDirectory(folder);
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        try
        {
            Parallel.ForEach(size.AsBox().Chunks(chunk), options, box => Draw(box.Within(size.AsBox()), side, volume, markers));
        }
        catch (AggregateException failures)
        {
            throw new SampleException($"Cannot draw in {folder}: {failures.InnerExceptions[0].Message}", failures);
        }

        volume.WriteMetadata([]);
        markers.WriteMetadata([]);
        return (volume.Folder, markers.Folder);
    }

    private static void Draw(GridBox box, int side, ZarrWriter volume, ZarrWriter markers)
    {
        byte[] samples = new byte[box.Size().CellCount];
        int[] numbers = new int[samples.Length];
        var noise = new Random(NumberOf(box, side));
        var cubeSize = new GridSize(Pitch, Pitch, Pitch);
        foreach (GridBox cube in box.Chunks(cubeSize))
        {
            GridBox around = cube.Grown(Pitch).Within(new GridSize(side, side, side).AsBox()), part = cube.Within(box);
            Centre[] centres = [.. around.Chunks(cubeSize).Select(other => CentreOf(other, side))];
            foreach ((int from, int to) in part.Rows(part, box))
            {
                Cell first = part.Size().CellAt(from);
                for (int x = 0; x < part.Width; x++)
                {
                    (Centre centre, int square) = Nearest(centres, part.X + x, part.Y + first.Y, part.Z + first.Z);
                    samples[to + x] = (byte)(centre.Shade + noise.Next(Noise));
                    numbers[to + x] = square <= 4 ? centre.Number : 0;
                }
            }
        }

        volume.Write<byte>(box, samples);
        markers.Write<int>(box, numbers);
    }

    private static int NumberOf(GridBox cube, int side)
    {
        int cubes = (side + Pitch - 1) / Pitch;
        return 1 + (cube.X / Pitch) + (cubes * ((cube.Y / Pitch) + (cubes * (cube.Z / Pitch))));
    }

    private static Centre CentreOf(GridBox cube, int side)
    {
        int number = NumberOf(cube, side);
        var random = new Random(number);
        int Place(int start) => Math.Min(start + random.Next(Pitch / 4, 3 * Pitch / 4), side - 1);

        // The cubes take eight shades in turn, so that no two that touch have the same.
        int shade = (cube.X / Pitch % 2) + (2 * (cube.Y / Pitch % 2)) + (4 * (cube.Z / Pitch % 2));
        return new(Place(cube.X), Place(cube.Y), Place(cube.Z), number, 16 + (30 * shade));
    }

    /// <returns>The centre, and the square of its distance.</returns>
    private static (Centre, int) Nearest(Centre[] centres, int x, int y, int z)
    {
        (int nearest, int least) = (0, int.MaxValue);
        for (int index = 0; index < centres.Length; index++)
        {
            (int alongX, int alongY, int alongZ) = (centres[index].X - x, centres[index].Y - y, centres[index].Z - z);
            int square = (alongX * alongX) + (alongY * alongY) + (alongZ * alongZ);
            if (square < least) (nearest, least) = (index, square);
        }

        return (centres[nearest], least);
    }

    private readonly record struct Centre(int X, int Y, int Z, int Number, int Shade);
}
