// Detect people in the frames of a small thermal sensor.
namespace Case18;

[GridLabeler(Neighborhood.Four, Width = 60, Height = 60)]
readonly ref partial struct Presence(ReadOnlySpan<float> celsius)
{
    readonly ReadOnlySpan<float> celsius = celsius;

    [Unary]
    byte Warmth(Cell p, bool person)
    {
        float tenths = (celsius[p.Index] - 26) * 10;
        return (byte)Math.Clamp(person ? -tenths : tenths, 0, 255);
    }

    [Pairwise] static ReadOnlySpan<byte> Together => [0, 20, 20, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(60, 60, 3, 11, seed: 19);
        var labeler = new Presence(scene.Floats(k => k == 0 ? 21 : 31, noise: 1.8));
        var size = new GridSize(60, 60);
        var people = new bool[size.CellCount];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(people);
        return scene.Score(people, k => k > 0);
    }
}
