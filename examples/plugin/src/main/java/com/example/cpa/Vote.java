package com.example.cpa;

import io.menger.api.NodeId;
import io.menger.api.Payload;

/** The only message: "I have accepted this payload as that broadcast of this source." */
public record Vote(NodeId source, long sequence, Payload payload) {}
