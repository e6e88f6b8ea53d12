// Find the bones in a CT volume from a raw DICOM buffer.
namespace Case24;

[GridLabeler(Neighborhood.Eighteen)]
partial class Bones(byte[] pixelData)
{
    int Hounsfield(Cell p) => BitConverter.ToUInt16(pixelData, 2 * p.Index);

    [Unary]
    UnaryTable<int> Dense(Cell p)
    {
        int excess = Hounsfield(p) - 350;
        return new(Math.Max(0, excess), Math.Max(0, -excess));
    }

    [Pairwise] static ReadOnlySpan<int> Solid => [0, 80, 80, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(40, 36, 24, (x, y, z) =>
            Scenes.Hypot(Math.Abs(x - 20) - 7 + z / 12.0, y - 18) < 5 ? 2 : Scenes.Hypot(x - 20, (y - 18) * 1.2) < 18 ? 1 : 0);
        float[] hounsfield = scene.Floats(k => k == 0 ? -1000 : k == 1 ? 55 : 750, noise: 20);
        var labeler = new Bones([.. hounsfield.SelectMany(v => BitConverter.GetBytes((short)v))]);
        var size = new GridSize(40, 36, 24);
        var bone = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, bone);
        return scene.Score(bone, k => k == 2);
    }
}
