namespace Resolver.Cli;

internal enum ExitCode
{
    Yes = 0,
    No = 1,
    BadInput = 2,
    Undecided = 3,
    OwnFault = 70,

    /// <summary>What shells report for a program that Ctrl-C has stopped.</summary>
    Interrupted = 130,
}
