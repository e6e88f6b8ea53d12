using MaxNorm;
using MaxNorm.ReleasedConsumer;

// Brute force can check the small sizes. The large ones reach the parts of the engine that only many levels do.
foreach (GridSize size in new GridSize[] { new(1, 1), new(4, 3), new(301, 203) })
{
    Trial<int>.Run(dice => new General(dice), size);
    Trial<float>.Run(dice => new Symmetric(dice), size);
}

foreach (GridSize size in new GridSize[] { new(1, 2, 3), new(3, 2, 2), new(31, 23, 19) })
    Trial<double>.Run(dice => new GeneralVolume(dice), size);

Trial<long>.Run(dice => new FixedGeneral(dice), new GridSize(4, 3), (labeler, labels) => labeler.Solve(labels));
Trial<byte>.Run(dice => new FixedSymmetric(dice), new GridSize(48, 40), (labeler, labels) => labeler.Solve(labels));

TryThreadsAndEdits();

internal sealed partial class Program
{
    // The folder Since1.1.0 has the body. A build against 1.0.0 leaves that folder out, and the compiler drops the call.
    static partial void TryThreadsAndEdits();
}
